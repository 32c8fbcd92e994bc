/** Each provider's wire format: how to read a request, and how to write a reply whole or as a stream of events. */

const textOf = (content) => (typeof content === 'string' ? content : content.map(({ text }) => text).join(''));
const byRole = (messages) => ({
  system: textOf(messages.find(({ role }) => role !== 'user')?.content ?? ''),
  prompt: textOf(messages.find(({ role }) => role === 'user').content),
});
const tokens = ({ input, output }) => ({ input_tokens: input, output_tokens: output });
const chatTokens = ({ input, output }) => ({ prompt_tokens: input, completion_tokens: output });

const RESPONSE = { id: 'resp_1', created_at: 1, model: 'stand-in' };
const ITEM = { type: 'message', role: 'assistant', id: 'msg_1' };
const MESSAGE = { type: 'message', role: 'assistant', id: 'msg_1', model: 'stand-in' };

export const WIRES = {
  '/responses': {
    read: (body) => ({ ...byRole(body.input), schema: body.text?.format?.schema }),
    whole: ({ text, calls }, usage) => ({
      ...RESPONSE,
      usage: tokens(usage),
      output: [
        ...(text ? [{ ...ITEM, content: [{ type: 'output_text', text, annotations: [] }] }] : []),
        ...calls.map(([name, input], n) => ({
          type: 'function_call',
          id: `fc_${n}`,
          call_id: `call_${n}`,
          name,
          arguments: JSON.stringify(input),
        })),
      ],
    }),
    stream: (pieces, usage) => [
      { type: 'response.created', response: RESPONSE },
      { type: 'response.output_item.added', output_index: 0, item: ITEM },
      ...pieces.map((delta) => ({ type: 'response.output_text.delta', item_id: ITEM.id, output_index: 0, delta })),
      { type: 'response.output_item.done', output_index: 0, item: ITEM },
      { type: 'response.completed', response: { ...RESPONSE, usage: tokens(usage) } },
    ],
  },
  '/messages': {
    read: (body) => ({
      ...byRole(body.messages),
      system: textOf(body.system),
      schema: body.output_config?.format?.schema,
    }),
    whole: ({ text, calls }, usage) => ({
      ...MESSAGE,
      usage: tokens(usage),
      stop_reason: calls.length ? 'tool_use' : 'end_turn',
      content: [
        ...(text ? [{ type: 'text', text }] : []),
        ...calls.map(([name, input], n) => ({ type: 'tool_use', id: `toolu_${n}`, name, input })),
      ],
    }),
    stream: (pieces, usage) => [
      { type: 'message_start', message: { ...MESSAGE, usage: { input_tokens: usage.input } } },
      { type: 'content_block_start', index: 0, content_block: { type: 'text', text: '' } },
      ...pieces.map((text) => ({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text } })),
      { type: 'content_block_stop', index: 0 },
      { type: 'message_delta', delta: { stop_reason: 'end_turn' }, usage: { output_tokens: usage.output } },
      { type: 'message_stop' },
    ],
  },
  '/chat/completions': {
    read: (body) => ({ ...byRole(body.messages), schema: body.response_format }),
    whole: ({ text, calls }, usage) => ({
      usage: chatTokens(usage),
      choices: [
        {
          finish_reason: calls.length ? 'tool_calls' : 'stop',
          message: {
            role: 'assistant',
            content: text,
            tool_calls: calls.map(([name, input], n) => ({
              id: `call_${n}`,
              type: 'function',
              function: { name, arguments: JSON.stringify(input) },
            })),
          },
        },
      ],
    }),
    stream: (pieces, usage) => [
      ...pieces.map((content) => ({ choices: [{ delta: { content } }] })),
      { choices: [{ delta: {}, finish_reason: 'stop' }], usage: chatTokens(usage) },
    ],
  },
};
