import { useState } from 'preact/hooks';
import { FIBRES } from '../../../shared/model/products.ts';
import { frp } from '../../../shared/model/request-section.ts';
import { readAmount } from '../../../shared/notation/amounts.ts';
import { describeRange, inRange } from '../../../shared/schema/read.ts';
import { type Field, fieldAt, quantityOf } from '../../../shared/units/fields.ts';
import { toSystem } from '../../../shared/units/header-units.ts';
import { formatNumber } from '../lib/format.ts';
import { readNumber } from '../lib/number-text.ts';
import { choiceLabel } from '../lib/words.ts';
import { type Choice, NumberField, SelectField, TextField } from '../parts/fields.tsx';
import { RemoveButton } from '../parts/RemoveButton.tsx';
import { type OwnProduct, ownProduct } from './project.ts';

const NUMBERS = [
  ['modulus', 'MPa', 'Or as 165 GPa, or 12000 ksi'],
  ['strength', 'MPa', 'Before any factor'],
  ['plyThickness', 'mm', 'Or as 0.04 in'],
  ['ruptureStrain', '', 'If listed, as 0.017 or 1.7 %'],
  ['stripWidth', 'mm', 'If it comes in one'],
] as const;

const BLANK: Record<string, string> = { name: '', fibre: 'carbon', form: 'sheet' };

function readValue(name: string, text = ''): { value?: number; error?: string } {
  const field = fieldAt(frp, [name]) as Field;
  const quantity = quantityOf(field, undefined);
  const { value: written = 0, unit } = readAmount(text) ?? {};
  const { value, error } =
    unit?.quantity === quantity ? { value: toSystem(written, unit, 'SI'), error: undefined } : readNumber(text);
  if (value === undefined)
    return {
      error: error ?? (['ruptureStrain', 'stripWidth'].includes(name) ? undefined : `${field.label} is required.`),
    };
  return inRange(value, field) ? { value } : { error: describeRange(value, quantity, field, 'SI') };
}

export function Products({ products, change }: { products: OwnProduct[]; change(products: OwnProduct[]): void }) {
  const [typed, setTyped] = useState(BLANK);
  const [tried, setTried] = useState(false);
  const values = new Map(NUMBERS.map(([name]) => [name, readValue(name, typed[name])]));
  const bound = (name: string) => ({
    name: `product.${name}`,
    value: typed[name] ?? '',
    onInput: (text: string) => setTyped({ ...typed, [name]: text }),
  });
  const select = (name: string, label: string, among: readonly string[]) => (
    <SelectField
      label={label}
      {...bound(name)}
      choices={among.map((each): Choice => [each, choiceLabel(each)])}
      onChange={bound(name).onInput}
    />
  );
  const add = (event: Event) => {
    event.preventDefault();
    const { data } = ownProduct.safeParse({
      ...typed,
      name: typed.name?.trim(),
      ...Object.fromEntries([...values].map(([name, { value }]) => [name, value])),
    });
    const sound = data && [...values.values()].every(({ error }) => !error);
    setTried(!sound);
    if (!sound) return;
    change([...products.filter(({ name }) => name !== data.name), data]);
    setTyped(BLANK);
  };
  return (
    <div class="block">
      <div>
        <h2>Your own products</h2>
        <p class="note">They stand in every calculator's list of products, and go with the project's file.</p>
      </div>
      {products.length > 0 && (
        <ul class="kept">
          {products.map(({ name, fibre, form, modulus, strength, plyThickness }, i) => (
            <li key={name}>
              <span>
                <strong>{name}</strong> {choiceLabel(fibre)} {form}: {formatNumber(plyThickness)} mm,{' '}
                {formatNumber(modulus / 1000)} GPa, {formatNumber(strength)} MPa
              </span>
              <RemoveButton noun="product" row={i} onRemove={() => change(products.toSpliced(i, 1))} />
            </li>
          ))}
        </ul>
      )}
      <form class="stack" aria-label="A product" onSubmit={add}>
        <div class="options">
          <TextField
            label="Product name"
            maxLength={100}
            {...bound('name')}
            error={tried && !typed.name?.trim() ? 'A product needs a name.' : undefined}
          />
          {select('fibre', 'Fibre', FIBRES)}
          {select('form', 'Form', ['sheet', 'strip'])}
          {NUMBERS.map(([name, unit, help]) => (
            <NumberField
              key={name}
              label={fieldAt(frp, [name])?.label ?? name}
              unit={unit}
              help={help}
              signed
              {...bound(name)}
              error={tried ? values.get(name)?.error : undefined}
            />
          ))}
        </div>
        <div>
          <button type="submit" class="button">
            Keep this product
          </button>
        </div>
      </form>
    </div>
  );
}
