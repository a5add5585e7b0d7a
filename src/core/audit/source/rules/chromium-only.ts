import { findInScripts, isVendored } from '../file.ts';
import type { SourceRule } from '../rule.ts';

const NOT_IN_WEBKIT =
  /\b(?:show(?:OpenFile|SaveFile|Directory)Picker|EyeDropper|documentPictureInPicture|navigator\.(?:usb|serial|hid|bluetooth|userAgentData|getBattery)|chrome\.webview)\b/g;

export const chromiumOnly: SourceRule = {
  id: 'chromium-only',
  category: 'functional',
  severity: 'medium',
  title: 'A page would not work in Tauri on macOS or Linux',
  targets: ['tauri'],
  check: ({ files }) =>
    findInScripts(
      files.filter((file) => !isVendored(file)),
      NOT_IN_WEBKIT,
    ).map(({ path, line, found }) => ({ path, line, fault: `uses ${found}, which WebKit lacks. Use invoke instead.` })),
};
