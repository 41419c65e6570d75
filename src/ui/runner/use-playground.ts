import { useEffect, useState } from 'react';
import type { Playground, QueryMatch } from '../../protocol/live-runner.ts';
import type { Point } from '../../protocol/runner-rpc.ts';
import { useRunner } from './use-runner.ts';

export interface PlaygroundState {
  /** What is in the field. */
  text: string;
  setText(text: string): void;
  match?: QueryMatch;
  /** The element under the pointer. */
  preview?: QueryMatch;
  point(at: Point | undefined): void;
  pick(at: Point): void;
  scroll(at: Point, distance: Point): void;
}

/** The app may change by itself, and the marks follow it. */
const REFRESH_INTERVAL = 400;

export function usePlayground(isOpen: boolean): PlaygroundState {
  const runner = useRunner();
  const [text, setText] = useState('');
  const [pointer, point] = useState<Point>();
  const [scrolls, setScrolls] = useState(0);
  const [match, setMatch] = useState<QueryMatch>();
  const [preview, setPreview] = useState<QueryMatch>();
  const playground = (): Playground => runner.playground();

  useEffect(() => {
    if (!isOpen || !text.trim()) return setMatch(undefined);
    const refresh = (): void => setMatch(runner.playground().match(text));
    refresh();
    const timer = setInterval(refresh, REFRESH_INTERVAL);
    return () => clearInterval(timer);
  }, [runner, isOpen, text, scrolls]);

  useEffect(() => {
    if (!isOpen || !pointer) return setPreview(undefined);
    // Finding a role's name can be slow, so moves within one frame count once.
    const frame = requestAnimationFrame(() => setPreview(runner.playground().pick(pointer)));
    return () => cancelAnimationFrame(frame);
  }, [runner, isOpen, pointer, scrolls]);

  return {
    text,
    setText,
    match,
    preview,
    point,
    pick: (at) => setText(playground().pick(at)?.query ?? text),
    scroll(at, distance) {
      playground().scroll(at, distance);
      setScrolls((count) => count + 1);
    },
  };
}
