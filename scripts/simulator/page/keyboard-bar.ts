import type { Happening, KeyboardField } from '../protocol';
import { button, element } from './dom';

/** Stands for WeChat's keyboard: a text field at the foot of the screen, for the computer's own keyboard to type in. */
export class KeyboardBar {
  readonly root = element('form', { className: 'keyboard', hidden: true });
  private readonly input = element('input', { className: 'keyboard-field', ariaLabel: 'WeChat’s keyboard' });
  private readonly confirm = element('button', { type: 'submit' });

  constructor(happen: (happening: Happening) => void) {
    const { root, input, confirm } = this;
    root.append(
      input,
      confirm,
      button('close', () => happen({ type: 'endTyping', isConfirmed: false })),
    );
    input.oninput = (): void => happen({ type: 'typing', value: input.value });
    root.onsubmit = (event): void => {
      event.preventDefault();
      happen({ type: 'endTyping', isConfirmed: true });
    };
  }

  show(field: KeyboardField | undefined): void {
    this.root.hidden = !field;
    if (!field) return;
    Object.assign(this.input, { value: field.value, maxLength: Math.max(0, field.maxLength) });
    this.confirm.textContent = field.confirmType;
    this.input.focus();
  }
}
