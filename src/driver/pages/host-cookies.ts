import { COOKIE_HEADER, COOKIE_PATH } from '../../protocol/pages.ts';

/** True where the browser keeps ordinary cookies from the page, because it takes it for a third party. */
function areCookiesWithheld(): boolean {
  document.cookie = 'leylandProbe=1';
  const isStored = document.cookie.includes('leylandProbe=1');
  document.cookie = 'leylandProbe=; max-age=0';
  return !isStored;
}

/** Lets the host answer for `document.cookie`, as it does for the cookies of the page's requests. */
export function restoreDocumentCookie(): void {
  if (!areCookiesWithheld()) return;
  const Request = XMLHttpRequest;
  const { open, send, setRequestHeader } = Request.prototype;

  function exchange(line?: unknown): string {
    const request = new Request();
    open.call(request, 'POST', location.origin + COOKIE_PATH, false);
    setRequestHeader.call(request, COOKIE_HEADER, location.pathname);
    send.call(request, line === undefined ? null : String(line));
    return request.responseText;
  }

  Object.defineProperty(Document.prototype, 'cookie', { get: () => exchange(), set: exchange });
}
