import { commit, copiedText, fill, paste, type Typing } from "./actions.js";
import { moveAfterTyping, obey, selectAll, startsText } from "./keys.js";
import { NEW_ROW, type SheetView, type Spot } from "./sheet-view.js";
import { ROW_HEIGHT, Table } from "./table.js";

/** Turns the keys, the mouse and the clipboard into changes to a view, and has a table draw it. */
export class Controls {
  readonly ready: Promise<void>;
  private readonly table: Table;
  /** It lies over the cell and not in it, since rows are drawn anew whenever the table scrolls or changes size. */
  private readonly input = Object.assign(document.createElement("input"), { className: "typing", spellcheck: false });
  private readonly listening = new AbortController();
  private typing: Typing | undefined;
  /** A key has opened the input but typed nothing so far, as with a shortcut of the browser's or an abandoned accent. */
  private isFalseStart = false;
  private isDragging = false;

  /** @param onLeave Takes the focus out of the grid. */
  constructor(
    private readonly element: HTMLElement,
    private readonly view: SheetView,
    private readonly onLeave: () => void,
  ) {
    this.table = new Table(element, view, () => this.placeInput());
    this.ready = this.table.built.then(() => this.listen());
  }

  destroy(): void {
    this.listening.abort();
    this.endTyping();
    this.table.destroy();
  }

  /** Takes the keys, with the cursor in sight. */
  focus(): void {
    this.table.holder.focus({ preventScroll: true });
    this.table.reveal(this.view.cursor.value);
    this.announce();
  }

  private listen(): void {
    const { element, input, view } = this;
    const options = { signal: this.listening.signal };
    if (options.signal.aborted) return;
    element.addEventListener("keydown", (event) => this.onKey(event), options);
    element.addEventListener("mousedown", (event) => this.onPress(event), options);
    element.addEventListener("dblclick", (event) => this.onDoubleClick(event), options);
    document.addEventListener("mousemove", (event) => this.onDrag(event), options);
    input.addEventListener("input", (event) => (this.isFalseStart &&= event.isComposing), options);
    // The input stays the active element when the user only looks at another window.
    input.addEventListener("blur", () => document.activeElement !== input && this.endTyping(), options);
    // Firefox sends these to the selected text, or to the body, and not to the element that has the focus.
    for (const type of ["copy", "cut", "paste"] as const)
      document.addEventListener(type, (event) => this.onClipboard(event), options);
    const stop = view.filterText.subscribe(() => this.table.holder.scrollTo({ top: 0 }));
    options.signal.addEventListener("abort", stop);
    if (view.cursor.value.position > 0) this.table.reveal(view.cursor.value);
  }

  private onKey(event: KeyboardEvent): void {
    const { view, table } = this;
    if (event.isComposing) return;
    if (this.typing) {
      const moveOn = moveAfterTyping(view, event);
      if (event.key === "Escape") this.closeInput();
      else if (moveOn) this.endTyping(moveOn);
      else return;
    } else if (startsText(event)) return this.startTyping("");
    else if (event.key === "Escape") this.onLeave();
    else if (event.key === "Enter" || event.key === "F2") this.startTyping();
    else if (!obey(view, event, Math.max(1, Math.floor(table.holder.clientHeight / ROW_HEIGHT) - 1))) return;
    event.preventDefault();
    table.reveal(view.corner.value);
    this.announce();
  }

  private onPress(event: MouseEvent): void {
    const [{ view, table }, target] = [this, event.target as Element];
    const pressed = table.spotOf(target);
    if (!pressed || event.button !== 0) return;
    // Otherwise the browser would select text as well.
    event.preventDefault();
    // Ending the typing may move rows, so the pressed one is held by its key.
    const key = view.shown.value[pressed.position]?.key;
    table.holder.focus({ preventScroll: true });
    const { position, column } = { ...pressed, position: view.shown.value.findIndex((row) => row.key === key) };

    const from = event.shiftKey ? view.cursor.value : { position, column };
    if (target.matches(".sorter")) view.sortNext(column);
    else if (position < 0 && column < 0) selectAll(view);
    else if (position < 0) view.select({ ...from, position: 0 }, { position: view.lastPosition, column });
    else if (column < 0) view.select({ ...from, column: 0 }, { position, column: Infinity });
    else view.select(from, { position, column });
    this.isDragging = !target.matches(".sorter");
    this.announce();
  }

  private onDrag(event: MouseEvent): void {
    this.isDragging &&= event.buttons === 1;
    if (!this.isDragging) return;
    const { view, table } = this;
    const [{ top, bottom }, corner] = [table.holder.getBoundingClientRect(), view.corner.value];
    const over = this.element.contains(event.target as Element) ? table.spotOf(event.target as Element) : undefined;
    const beyond = Number(event.clientY > bottom) - Number(event.clientY < top);
    const to: Spot = {
      position: over && over.position >= 0 ? over.position : corner.position + (over ? 0 : beyond),
      column: over && over.column >= 0 ? over.column : corner.column,
    };
    view.select(view.cursor.value, to);
    if (!over) table.reveal(view.corner.value);
  }

  private onDoubleClick(event: MouseEvent): void {
    const spot = this.table.spotOf(event.target as Element);
    if (spot && spot.position >= 0 && spot.column >= 0) this.startTyping();
  }

  private onClipboard(event: ClipboardEvent): void {
    if (document.activeElement !== this.table.holder) return;
    event.preventDefault();
    if (event.type === "paste") return paste(this.view, event.clipboardData?.getData("text/plain") ?? "");
    event.clipboardData?.setData("text/plain", copiedText(this.view));
    if (event.type === "cut") fill(this.view, "");
  }

  /** Opens the input on the cursor's cell, with this text or else the cell's own. */
  private startTyping(text?: string): void {
    const { view, table, input } = this;
    const cursor = view.cursor.value;
    const [{ key, row, cells }, { field, title, isNumber }] = [
      view.shown.value[cursor.position],
      view.sheet.value.columns[cursor.column],
    ];
    table.reveal(cursor);
    this.typing = { key, field };
    this.isFalseStart = text === "";
    input.value = text ?? cells[field] ?? "";
    input.ariaLabel = `${title} of ${key === NEW_ROW ? "a new row" : view.sheet.value.rowName(row)}`;
    input.classList.toggle("number", isNumber === true);
    table.holder.append(input);
    this.placeInput();
    input.focus({ preventScroll: true });
  }

  private endTyping(moveOn?: () => void): void {
    const { typing, input } = this;
    if (!typing) return;
    const text = input.value;
    this.closeInput();
    if (this.isFalseStart && text === "") moveOn?.();
    else commit(this.view, typing, text, moveOn);
  }

  private closeInput(): void {
    this.typing = undefined;
    if (document.activeElement === this.input) this.table.holder.focus({ preventScroll: true });
    this.input.remove();
  }

  private placeInput(): void {
    const cell = this.typing && this.table.cellAt(this.view.cursor.peek());
    if (!cell) return;
    const { holder } = this.table;
    const [box, frame] = [cell.getBoundingClientRect(), holder.getBoundingClientRect()];
    Object.assign(this.input.style, {
      left: `${box.left - frame.left + holder.scrollLeft}px`,
      top: `${box.top - frame.top + holder.scrollTop}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
    });
  }

  private announce(): void {
    const { key, row } = this.view.shown.value[this.view.cursor.value.position];
    if (key !== NEW_ROW) this.view.sheet.value.onEnterRow?.(row);
  }
}
