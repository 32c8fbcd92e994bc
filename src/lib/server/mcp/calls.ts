import type { Transport } from '@modelcontextprotocol/sdk/shared/transport.js';
import { CancelledNotificationSchema, isJSONRPCRequest, type RequestId } from '@modelcontextprotocol/sdk/types.js';

type Listener = (id: RequestId) => void;

/** Tells of each request as it comes and goes. Call it before connecting: the server then adds its own listener. */
export function watchCalls(transport: Transport, on: Record<'asked' | 'answered' | 'cancelled', Listener>): void {
  transport.onmessage = (message) => {
    if (isJSONRPCRequest(message)) return on.asked(message.id);
    const id = CancelledNotificationSchema.safeParse(message).data?.params.requestId;
    if (id !== undefined) on.cancelled(id);
  };
  const send = transport.send.bind(transport);
  transport.send = (message, options) =>
    send(message, options).finally(() => {
      if (!('method' in message) && message.id !== undefined) on.answered(message.id);
    });
}
