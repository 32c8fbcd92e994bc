import { deserialize, serialize } from 'node:v8';
import { LRUCache } from 'lru-cache';

export interface Cache<Value> {
  get(key: string): Value | undefined;
  has(key: string): boolean;
  set(key: string, value: Value): void;
}

export interface CacheOptions {
  maxBytes: number;
  ttlMs: number;
}

const ENTRY_OVERHEAD_BYTES = 200;

/**
 * Values are held serialised. That makes the bound exact, gives each reader a copy of its own, and lets go of the
 * reply that a parsed string is a slice of.
 */
export function createCache<Value>({ maxBytes, ttlMs }: CacheOptions): Cache<Value> {
  const entries = new LRUCache<string, Buffer>({
    maxSize: maxBytes,
    ttl: ttlMs,
    sizeCalculation: (bytes, key) => bytes.length + key.length + ENTRY_OVERHEAD_BYTES,
  });
  return {
    get(key) {
      const bytes = entries.get(key);
      return bytes && deserialize(bytes);
    },
    has: (key) => entries.has(key),
    set: (key, value) => void entries.set(key, serialize(value)),
  };
}
