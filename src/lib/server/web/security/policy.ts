import type { Settings } from '$lib/server/settings';

/** Who may reach the app, and through which pages. */
export interface SecurityPolicy {
  /** Absent where the app is open to all. */
  accessToken?: string;
  /** The origins whose pages may frame the app. */
  framers: string[];
  /** The names that the app answers to, besides loopback's and bare addresses. Empty stands for any. */
  allowedHosts: string[];
  /** The names under which a Space's proxy serves the app. */
  spaceHosts: string[];
}

const SPACE_FRAMERS = ['https://huggingface.co', 'https://*.hf.space'];
/** Pages on the visitor's own machine, such as a notebook. */
const LOCAL_FRAMERS = ['http://localhost:*', 'http://127.0.0.1:*'];

export function securityPolicy(settings: Settings): SecurityPolicy {
  const { ACCESS_TOKEN, FRAME_ANCESTORS = [], ALLOWED_HOSTS = [], SPACE_HOST = [] } = settings;
  return {
    accessToken: ACCESS_TOKEN,
    framers: ["'self'", ...SPACE_FRAMERS, ...LOCAL_FRAMERS, ...FRAME_ANCESTORS],
    allowedHosts: ALLOWED_HOSTS,
    spaceHosts: SPACE_HOST,
  };
}
