import type { IncomingMessage } from 'node:http';
import type { App as DeepCritical } from '$lib/server/app';

declare global {
  namespace App {
    interface Locals {
      app: DeepCritical;
    }
    interface Platform {
      /** `deepcritical serve` puts its one app on each request. */
      req: IncomingMessage & { app?: DeepCritical };
    }
  }
}
