import { publicOrigin } from '$lib/server/web/origin';
import type { LayoutServerLoad } from './$types';

export const load: LayoutServerLoad = ({ request }) => ({ origin: publicOrigin(request) });
