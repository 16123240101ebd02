import type { VNode } from "preact";
import { useRef } from "preact/hooks";

interface FileButtonProps {
  readonly label: string;
  /** Names the hidden input that the button works. */
  readonly inputLabel: string;
  readonly isPrimary?: boolean;
  readonly takesSeveral?: boolean;
  readonly onFiles: (files: readonly File[]) => Promise<void>;
}

export function FileButton({ label, inputLabel, isPrimary, takesSeveral, onFiles }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);

  function take(chooser: HTMLInputElement): void {
    const files = [...(chooser.files ?? [])];
    if (files.length > 0) void onFiles(files);
    // Otherwise the same file, once mended, could not be chosen again.
    chooser.value = "";
  }

  return (
    <>
      <button class={isPrimary ? "primary" : undefined} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        multiple={takesSeveral}
        hidden
        aria-label={inputLabel}
        onChange={(event) => take(event.currentTarget)}
      />
    </>
  );
}
