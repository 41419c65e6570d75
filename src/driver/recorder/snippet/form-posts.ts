import type { HarEntry } from '../../../protocol/har.ts';
import type { Send } from '../timeline.ts';
import { formText } from './har-parts.ts';

const SEE_OTHER = 303;

/** A page never sees the answer to a form's post, so that is recorded as a redirect to wherever the visit goes on. */
export function watchFormPosts(send: Send, signal: AbortSignal): void {
  const onSubmit = ({ target, submitter, defaultPrevented }: SubmitEvent): void => {
    const form = target as HTMLFormElement;
    const setting = (name: string): string =>
      submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name) ?? '';
    if (defaultPrevented || !/^post$/i.test(setting('method'))) return;
    const postData = {
      mimeType: 'application/x-www-form-urlencoded',
      text: formText(new FormData(form, submitter)),
    };
    const entry: HarEntry = {
      startedDateTime: new Date().toISOString(),
      request: { method: 'POST', url: new URL(setting('action'), location.href).href, headers: [], postData },
      response: { status: SEE_OTHER, headers: [], content: {} },
      _resourceType: 'document',
    };
    send({ type: 'entry', id: 'form post', entry });
  };
  addEventListener('submit', onSubmit, { signal });
}

/** Points the last page's post, if it made one, at this page. */
export function completeFormPost(entries: HarEntry[]): void {
  const post = entries.find(({ response }) => response.status === SEE_OTHER && response.headers.length === 0);
  post?.response.headers.push({ name: 'location', value: location.href });
}
