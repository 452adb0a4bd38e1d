// What ES2024 has and Node 20 lacks. It is bundled into the command, never into the library, whose globals are the user's.

import { grouped } from '../../shared/working/grouped.ts';

function provide(holder: object, name: string, value: unknown): void {
  if (!(name in holder)) Object.defineProperty(holder, name, { value, writable: true, configurable: true });
}

provide(Map, 'groupBy', grouped);
provide(Object, 'groupBy', <Item>(items: Iterable<Item>, keyOf: (item: Item, index: number) => PropertyKey) =>
  Object.setPrototypeOf(Object.fromEntries(grouped(items, keyOf)), null),
);
provide(Promise, 'withResolvers', () => {
  const settlers = {};
  const promise = new Promise((resolve, reject) => Object.assign(settlers, { resolve, reject }));
  return { promise, ...settlers };
});

// The SDK warns that its later versions will drop Node 20. The bundle's is fixed, so a user can do nothing about it.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
