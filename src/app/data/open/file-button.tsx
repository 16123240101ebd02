import type { VNode } from "preact";
import { useRef } from "preact/hooks";

interface FileButtonProps {
  readonly label: string;
  /** Names the hidden input that the button works. */
  readonly inputLabel: string;
  readonly isPrimary?: boolean;
  readonly onFile: (file: File) => Promise<void>;
}

export function FileButton({ label, inputLabel, isPrimary, onFile }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);

  function take(chooser: HTMLInputElement): void {
    const file = chooser.files?.[0];
    if (file) void onFile(file);
    // Otherwise the same file, once mended, could not be chosen again.
    chooser.value = "";
  }

  return (
    <>
      <button class={isPrimary ? "primary" : undefined} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden aria-label={inputLabel} onChange={(event) => take(event.currentTarget)} />
    </>
  );
}
