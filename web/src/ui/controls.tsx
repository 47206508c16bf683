// The small parts that all forms are made of.
import type { ComponentChildren, JSX } from "preact";
import { useEffect, useId, useRef } from "preact/hooks";
import type { Job } from "../job/job";
import { edit, endGesture, job } from "../job/store";
import { errors } from "../work/inspection";
import { Icon, type IconName } from "./icons";

interface InputProps {
  label: string;
  /** Replaces the label for screen readers, where the row that the field is in matters. */
  fullLabel?: string;
  value: string;
  error?: string | undefined;
  unit?: string;
  hint?: string;
  placeholder?: string;
  isCount?: boolean;
  onInput: (text: string) => void;
  onBlur?: () => void;
}

export function Input({
  label,
  fullLabel,
  value,
  error,
  unit,
  hint,
  placeholder,
  isCount,
  onInput,
  onBlur,
}: InputProps): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <span class="box">
        <input
          id={id}
          value={value}
          placeholder={placeholder}
          inputMode={isCount ? "numeric" : "text"}
          autocomplete="off"
          spellcheck={false}
          aria-label={fullLabel}
          aria-invalid={error !== undefined}
          aria-describedby={`${id}-unit ${id}-note`}
          onInput={(event) => onInput(event.currentTarget.value)}
          onBlur={onBlur ?? endGesture}
        />
        <span id={`${id}-unit`} class="unit">
          {unit}
        </span>
      </span>
      <p id={`${id}-note`} class={error ? "note error" : "note"}>
        {error ?? hint}
      </p>
    </div>
  );
}

type TextKey = { [Key in keyof Job]-?: string extends Job[Key] ? Key : never }[keyof Job];

/** An input for one of the job's texts. It is a length, in the job's unit, unless it has a `unit` of its own. */
export function Field({ name, ...rest }: { name: TextKey } & Omit<InputProps, "value" | "onInput">): JSX.Element {
  return (
    <Input
      unit={job.value.units}
      {...rest}
      value={job.value[name]}
      error={errors.value[name]}
      onInput={(text) => edit({ [name]: text }, name)}
    />
  );
}

interface OptionsProps<Value extends string> {
  label: string;
  value: Value;
  options: [Value, string][];
  error?: string | undefined;
  onChange: (value: Value) => void;
}

/** Radio buttons that look like one bar. */
export function Segments<Value extends string>({ label, value, options, onChange }: OptionsProps<Value>): JSX.Element {
  const name = useId();
  return (
    <div class="segments" role="radiogroup" aria-label={label}>
      {options.map(([option, text]) => (
        <label key={option}>
          <input type="radio" name={name} checked={option === value} onChange={() => onChange(option)} />
          <span>{text}</span>
        </label>
      ))}
    </div>
  );
}

export function Select<Value extends string>({
  label,
  value,
  options,
  error,
  onChange,
}: OptionsProps<Value>): JSX.Element {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select
        id={id}
        value={value}
        aria-invalid={error !== undefined}
        aria-describedby={`${id}-note`}
        onChange={(event) => onChange(event.currentTarget.value as Value)}
      >
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
      <p id={`${id}-note`} class="note error">
        {error}
      </p>
    </div>
  );
}

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange: (checked: boolean) => void;
}): JSX.Element {
  return (
    <label class="checkbox">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      {label}
    </label>
  );
}

interface ButtonProps {
  label: string;
  icon?: IconName;
  /** Only the icon is shown, and the label is its name and its tip. */
  isCompact?: boolean;
  class?: string;
  pressed?: boolean;
  /** The button keeps the focus, which a disabled one would lose. */
  isIdle?: boolean;
  onClick: (event: MouseEvent) => unknown;
}

export function Button({
  label,
  icon,
  isCompact,
  pressed,
  isIdle,
  onClick,
  class: extra = "",
}: ButtonProps): JSX.Element {
  return (
    <button
      type="button"
      class={`${isCompact ? "compact" : ""} ${extra}`}
      aria-label={isCompact ? label : undefined}
      title={isCompact ? label : undefined}
      aria-pressed={pressed}
      aria-disabled={isIdle}
      onClick={(event) => void (isIdle || onClick(event))}
    >
      {icon && <Icon name={icon} />}
      {!isCompact && label}
    </button>
  );
}

export function FileButton({
  label,
  accept,
  class: extra,
  onFile,
}: {
  label: string;
  accept: string;
  class?: string;
  onFile: (file: File) => unknown;
}): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const file = currentTarget.files?.[0];
    if (file) onFile(file);
    currentTarget.value = ""; // So that the same file can be chosen again.
  };
  return (
    <>
      <Button label={label} icon="open" class={extra} onClick={() => input.current?.click()} />
      <input ref={input} type="file" accept={accept} hidden onChange={take} />
    </>
  );
}

export function Section({ title, children }: { title: string; children: ComponentChildren }): JSX.Element {
  const id = useId();
  return (
    <section aria-labelledby={id}>
      <h2 id={id}>{title}</h2>
      {children}
    </section>
  );
}

/** A modal dialog that is open for as long as it is rendered. */
export function Dialog({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose: () => void;
  children: ComponentChildren;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => void setTimeout(() => opener?.focus());
  }, []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      <h2>{title}</h2>
      {children}
      <Button label="Close" icon="close" isCompact class="corner" onClick={onClose} />
    </dialog>
  );
}
