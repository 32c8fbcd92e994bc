// Zod would otherwise try `new Function`, which the content security policy reports. Its own `config` would load all
// of it on pages that never use it.
const scope = globalThis as { __zod_globalConfig?: object };
Object.assign((scope.__zod_globalConfig ??= {}), { jitless: true });

export {};
