import type { IncomingMessage } from 'node:http';
import type { App as DeepCritical } from '$lib/server/app';
import type { Visitor } from '$lib/server/store/conversation-store';

declare global {
  namespace App {
    interface Locals {
      app: DeepCritical;
      visitor: Visitor;
    }
    interface Platform {
      /** `deepcritical serve` puts its one app on each request. */
      req: IncomingMessage & { app?: DeepCritical };
    }
  }
}
