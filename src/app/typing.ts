// Text that is still being typed. A cell or a setting commits it when it loses the focus.

/** Whether the focus is in a field that holds something newly typed, or in one that cannot tell. */
export function isTyping(): boolean {
  return document.activeElement?.matches("textarea, input:not([data-settled], [type=checkbox], [type=file])") ?? false;
}

/** For when the line is about to be saved or replaced, with no click that would have done this. */
export function commitTyping(): void {
  const field = document.activeElement;
  if (!(field instanceof HTMLInputElement)) return;
  field.blur();
  // A window in the background sends no event for that.
  if (!document.hasFocus()) field.dispatchEvent(new FocusEvent("blur"));
}
