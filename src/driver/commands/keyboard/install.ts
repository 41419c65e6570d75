import type { Driver } from '../../driver.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { forgetPendingChange } from '../../input/focus/pending-change.ts';
import { watchAppFocus } from '../../input/focus/watch-app-focus.ts';
import { releaseAllModifiers } from '../../input/keyboard/modifiers.ts';
import { clear } from './clear.ts';
import { blur, focus } from './focus.ts';
import { KeyboardSettings } from './keyboard-settings.ts';
import { press, PRESSABLE_KEYS } from './press.ts';
import { submit } from './submit.ts';
import { keepSecret, type, type TypeOptions } from './type.ts';

export function installKeyboardCommands(driver: Driver): void {
  const { commands, lifecycle } = driver;
  const settings = new KeyboardSettings(driver);
  Object.assign(driver.Cypress, { Keyboard: { defaults: settings.defaults, Keys: PRESSABLE_KEYS } });

  commands.add('type', { prevSubject: 'element' }, (subject: JQuery, text: unknown, options?: TypeOptions) =>
    type(driver, settings, subject, text, options ?? {}),
  );
  // The test may fail before the command runs, and its error then quotes the source around it.
  driver.events.on('command:enqueued', ({ name, args }: { name: string; args: unknown[] }) => {
    const options = args[1] as TypeOptions | undefined;
    if (name === 'type' && options?.log === false) keepSecret(driver, args[0], options);
  });
  commands.add('clear', { prevSubject: 'element' }, (subject: JQuery, options?: ActionOptions) =>
    clear(driver, settings, subject, options ?? {}),
  );
  commands.add('submit', { prevSubject: 'element' }, (subject: JQuery, options?: ActionOptions) =>
    submit(driver, subject, options ?? {}),
  );
  for (const [name, command] of Object.entries({ focus, blur })) {
    commands.add(name, { prevSubject: ['element', 'window'] }, (subject: JQuery, options?: ActionOptions) =>
      command(driver, subject, options ?? {}),
    );
  }
  commands.add('press', {}, (key: unknown, options?: ActionOptions) => press(driver, key, options));

  lifecycle.onAppWindow(watchAppFocus);
  lifecycle.beforeTest(() => {
    releaseAllModifiers();
    forgetPendingChange();
  });
}
