import type { ComponentChildren } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { shorten } from '../lib/number-text.ts';

export interface FieldProps {
  label: string;
  /** Tests and links from an error find the control by it. */
  name?: string;
  help?: string;
  error?: string;
  /** Takes a whole row of `.fields`. */
  wide?: boolean;
}

/** In a list, choices of one `group` stand under its name. */
export type Choice = readonly [value: string, label: string, group?: string];

interface Described {
  id: string;
  name?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

function Notes({ id, help, error }: { id: string; help?: string; error?: string }) {
  if (!help && !error) return null;
  return (
    <p id={id} class={error ? 'error' : 'help'}>
      {error ?? help}
    </p>
  );
}

function useDescription({ name, help, error, wide }: FieldProps) {
  const id = useId();
  const control: Described = {
    id,
    name,
    'aria-describedby': help || error ? `${id}-note` : undefined,
    'aria-invalid': error ? true : undefined,
  };
  const notes = <Notes id={`${id}-note`} help={help} error={error} />;
  return { control, notes, frame: `field${wide ? ' wide' : ''}${error ? ' invalid' : ''}` };
}

function Field(props: FieldProps & { unit?: string; children: (control: Described) => ComponentChildren }) {
  const { control, notes, frame } = useDescription(props);
  return (
    <div class={frame}>
      <label for={control.id}>
        {props.label}
        {props.unit && <span class="unseen">, {props.unit}</span>}
      </label>
      {props.children(control)}
      {notes}
    </div>
  );
}

interface Typed {
  value: string;
  onInput(text: string): void;
  placeholder?: string;
}

/** Holds text, not a number: `readNumber` gives the value or the error. */
export function NumberField(props: FieldProps & Typed & { unit?: string; signed?: boolean }) {
  const { value, onInput, placeholder, unit, signed } = props;
  const typed = useRef<string>();
  return (
    <Field {...props}>
      {(control) => (
        <div class="control">
          <input
            {...control}
            type="text"
            // A phone's decimal keys have no minus.
            inputMode={signed ? 'text' : 'decimal'}
            autocomplete="off"
            spellcheck={false}
            placeholder={placeholder}
            value={typed.current === value ? value : shorten(value)}
            onInput={(event) => {
              typed.current = event.currentTarget.value;
              onInput(typed.current);
            }}
          />
          {unit && (
            <span class="unit" aria-hidden="true">
              {unit}
            </span>
          )}
        </div>
      )}
    </Field>
  );
}

export function TextField(props: FieldProps & Typed & { maxLength?: number }) {
  const { value, onInput, placeholder, maxLength } = props;
  return (
    <Field {...props}>
      {(control) => (
        <input
          {...control}
          class="control"
          type="text"
          autocomplete="off"
          maxLength={maxLength}
          placeholder={placeholder}
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

export function TableField(props: FieldProps & Typed & { prose?: boolean }) {
  const { value, onInput, placeholder, prose } = props;
  return (
    <Field {...props}>
      {(control) => (
        <textarea
          {...control}
          class={prose ? 'control prose' : 'control pasted'}
          rows={prose ? 3 : 8}
          wrap={prose ? 'soft' : 'off'}
          spellcheck={Boolean(prose)}
          placeholder={placeholder}
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

interface Chosen {
  value: string;
  choices: readonly Choice[];
  onChange(value: string): void;
}

export function SelectField(props: FieldProps & Chosen) {
  const { value, choices, onChange } = props;
  const listed = choices.some(([choice]) => choice === value);
  return (
    <Field {...props}>
      {(control) => (
        <select {...control} class="control" value={value} onChange={(event) => onChange(event.currentTarget.value)}>
          {!listed && <option value={value}>{value || 'Choose…'}</option>}
          {[...new Set(choices.map(([, , group]) => group))].map((group) => {
            const options = choices
              .filter((each) => each[2] === group)
              .map(([choice, label]) => (
                <option key={choice} value={choice}>
                  {label}
                </option>
              ));
            return group ? (
              <optgroup key={group} label={group}>
                {options}
              </optgroup>
            ) : (
              options
            );
          })}
        </select>
      )}
    </Field>
  );
}

/** A few choices, all in view. */
export function Segments(props: FieldProps & Chosen) {
  const { control, notes, frame } = useDescription(props);
  return (
    <fieldset class={frame} aria-describedby={control['aria-describedby']}>
      <legend>{props.label}</legend>
      <div class="segments">
        {props.choices.map(([choice, label]) => (
          <label key={choice}>
            <input
              type="radio"
              name={props.name ?? control.id}
              value={choice}
              checked={choice === props.value}
              onChange={() => props.onChange(choice)}
            />
            {label}
          </label>
        ))}
      </div>
      {notes}
    </fieldset>
  );
}

export function TickField(props: FieldProps & { checked: boolean; onChange(checked: boolean): void }) {
  const { control, notes, frame } = useDescription({ wide: true, ...props });
  return (
    <div class={frame}>
      <label class="tick">
        <input
          {...control}
          type="checkbox"
          checked={props.checked}
          onChange={(event) => props.onChange(event.currentTarget.checked)}
        />
        {props.label}
      </label>
      {notes}
    </div>
  );
}
