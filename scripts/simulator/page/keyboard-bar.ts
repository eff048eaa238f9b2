import type { Happening, KeyboardField } from '../protocol';
import { button, element } from './dom';
import { words } from './words';

/** Stands for WeChat's keyboard: a text field at the foot of the screen, for the computer's own keyboard to type in. */
export class KeyboardBar {
  readonly root = element('div', { className: 'keyboard', hidden: true });
  private readonly input = element('input', { className: 'keyboard-field', ariaLabel: words.keyboard });
  private readonly confirm: HTMLButtonElement;

  constructor(happen: (happening: Happening) => void) {
    const { root, input } = this;
    const end = (isConfirmed: boolean): void => happen({ type: 'endTyping', isConfirmed });
    this.confirm = button('', () => end(true));
    root.append(
      input,
      this.confirm,
      button(words.closeKeyboard, () => end(false)),
    );
    input.oninput = (): void => happen({ type: 'typing', value: input.value });
    input.onkeydown = ({ key, isComposing }): void => {
      if (key === 'Enter' && !isComposing) end(true);
    };
  }

  show(field: KeyboardField | undefined): void {
    this.root.hidden = !field;
    if (!field) return;
    Object.assign(this.input, { value: field.value, maxLength: Math.max(0, field.maxLength) });
    const labels: Record<string, string> = words.confirmKeys;
    this.confirm.textContent = labels[field.confirmType] ?? words.confirmKeys.done;
    this.input.focus();
  }
}
