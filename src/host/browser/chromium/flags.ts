import type { LaunchOptions, LaunchSettings } from '../browser.ts';

const DISABLED_FEATURES = [
  // Frames of every origin stay in the page's process, where one DevTools session sees them all.
  'IsolateOrigins',
  'site-per-process',
  'LocalNetworkAccessChecks',
  'BlockInsecurePrivateNetworkRequests',
  // The app's frame keeps its cookies and storage under a top page of another site.
  'ThirdPartyStoragePartitioning',
  'TrackingProtection3pcd',
  // These reach the network, or get between a test and its page.
  'AutofillServerCommunication',
  'CertificateTransparencyComponentUpdater',
  'DialMediaRouteProvider',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PrivacySandboxSettings4',
  'Translate',
  // These spend processes or memory on navigations that never come.
  'BackForwardCache',
  // With this, a second visit to the same URL may be dropped.
  'IgnoreDuplicateNavs',
  'SpareRendererForSitePerProcess',
];

const FLAGS = [
  '--disable-site-isolation-trials',
  '--disable-background-networking',
  '--disable-breakpad',
  '--disable-client-side-phishing-detection',
  '--disable-component-extensions-with-background-pages',
  '--disable-component-update',
  '--disable-default-apps',
  '--disable-domain-reliability',
  '--disable-field-trial-config',
  '--disable-sync',
  '--metrics-recording-only',
  '--no-pings',
  '--disable-background-timer-throttling',
  '--disable-backgrounding-occluded-windows',
  '--disable-ipc-flooding-protection',
  '--disable-renderer-backgrounding',
  // Optimised code is thrown away with each spec's window, so only what is really hot is worth optimising.
  '--js-flags=--invocation-count-for-maglev=10000',
  '--disable-dev-shm-usage',
  '--disable-hang-monitor',
  '--disable-popup-blocking',
  '--disable-prompt-on-repost',
  '--disable-search-engine-choice-screen',
  '--no-default-browser-check',
  '--no-first-run',
  '--password-store=basic',
  '--use-mock-keychain',
  '--autoplay-policy=no-user-gesture-required',
  '--enable-automation',
  '--enable-unsafe-swiftshader',
  '--force-color-profile=srgb',
  // A curve that is repainted in part is smoothed differently from one that is painted whole.
  '--disable-partial-raster',
  '--ignore-certificate-errors',
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
];

const HEADLESS_FLAGS = [
  '--headless',
  '--mute-audio',
  '--window-size=1280,720',
  '--force-device-scale-factor=1',
  // Without this a headless browser claims to have no mouse, and `@media (hover: hover)` never applies.
  '--blink-settings=primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4',
];

/**
 * Saves the start of a process, which on Linux has no sandbox to lose. The GPU keeps its own: as a thread it cannot
 * fall back to software when its driver fails, and the page hangs.
 */
const NETWORK_IN_PROCESS = '--enable-features=NetworkServiceInProcess2';

/** Chromium refuses to start as root with its sandbox on. */
function sandboxIsOff(): boolean {
  return process.getuid?.() === 0 || !['', '0', 'false', undefined].includes(process.env.LEYLAND_NO_SANDBOX);
}

export function chromiumFlags({
  headed,
  userAgent,
  webSecurity,
  hosts,
  lastingProfile,
}: LaunchSettings): string[] {
  // The live runner's page is loaded for each run, and would flash if the browser did not hold the last picture.
  const disabled = lastingProfile ? DISABLED_FEATURES : [...DISABLED_FEATURES, 'PaintHolding'];
  const rules = Object.entries(hosts ?? {}).map(([pattern, address]) => `MAP ${pattern} ${address}`);
  return [
    `--disable-features=${disabled.join(',')}`,
    ...FLAGS,
    ...(headed ? [] : HEADLESS_FLAGS),
    ...(!headed && process.platform === 'linux' ? [NETWORK_IN_PROCESS] : []),
    ...(sandboxIsOff() ? ['--no-sandbox'] : []),
    ...(userAgent ? [`--user-agent=${userAgent}`] : []),
    ...(rules.length > 0 ? [`--host-resolver-rules=${rules.join(',')}`] : []),
    ...(webSecurity ? [] : ['--disable-web-security', '--allow-running-insecure-content']),
  ];
}

/**
 * The headless shell sends no `Accept-Language` without this, and reads neither `--lang` nor the preference.
 * It goes before a plugin's own `--accept-lang`, which then wins.
 */
export function shellLanguageFlag({ args, preferences }: LaunchOptions): string {
  const profile = preferences.default as { intl?: { accept_languages?: string } } | undefined;
  const fromFlag = args.findLast((flag) => flag.startsWith('--lang='))?.slice('--lang='.length);
  return `--accept-lang=${profile?.intl?.accept_languages || fromFlag || 'en-US'}`;
}

/** Chromium reads only the last of several such lists, so a plugin's list would replace Leyland's. */
export function mergeFeatureLists(flags: string[]): string[] {
  return ['--disable-features=', '--enable-features='].reduce((merged, prefix) => {
    const lists = merged.filter((flag) => flag.startsWith(prefix)).map((flag) => flag.slice(prefix.length));
    if (lists.length < 2) return merged;
    return [...merged.filter((flag) => !flag.startsWith(prefix)), prefix + lists.join(',')];
  }, flags);
}
