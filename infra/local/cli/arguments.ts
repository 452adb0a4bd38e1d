import { type ParseArgsOptionsConfig, parseArgs } from 'node:util';
import { BadInput } from './exit.ts';

/** A command's options, and its one file. */
export function readArguments<const Options extends ParseArgsOptionsConfig>(args: string[], options: Options) {
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(options, token.name)) continue;
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new BadInput(`There is no option ${token.rawName}. There are: ${known.join(', ')}.`);
  }
  const parse = () => {
    try {
      return parseArgs({ args, options, allowPositionals: true });
    } catch (cause) {
      throw new BadInput(cause instanceof Error ? cause.message : String(cause), { cause });
    }
  };
  const { values, positionals } = parse();
  if (positionals.length > 1)
    throw new BadInput(`Give one file, not ${positionals.length}: ${positionals.join(', ')}.`);
  return { options: values, file: positionals[0] };
}

export const FLAG = { type: 'boolean' } as const;
export const VALUE = { type: 'string' } as const;
