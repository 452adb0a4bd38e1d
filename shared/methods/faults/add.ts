import { amount, type Fault, type Phrase } from '../../working/quantity.ts';

export const length = (value: number) => amount(value, 'length');

export function add(faults: Fault[], path: string, message: string | Phrase): void {
  faults.push({ path, message: typeof message === 'string' ? [message] : message });
}
