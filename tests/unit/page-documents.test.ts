import { describe, expect, it } from 'vitest';
import { fileOfUrl } from '../../src/host/pages/files-layer.ts';
import { defuseFrameChecks } from '../../src/host/pages/frame-busting.ts';
import { injectScript } from '../../src/host/pages/prepare-document.ts';

describe('defuseFrameChecks', () => {
  it.each([
    ['if (top != self) leave()', 'if (self != self) leave()'],
    ['window.self!==window.top', 'window.self!==window.self'],
    ['window["top"] === window', 'window["self"] === window'],
    ['window.parent !== window', 'window.self !== window'],
    ['top.location.href = self.location.href', 'self.location.href = self.location.href'],
    ['if (parent.frames.length > 0)', 'if (self.frames.length > 0)'],
    ['parent.location != location', 'self.location != location'],
  ])('rewrites %s', (code, defused) => {
    expect(defuseFrameChecks(code)).toBe(defused);
  });

  it.each([
    'rect.top === self.top',
    'node.parent === self',
    'laptop == window',
    'top === window.scrollY',
    'const place = parent.location.start',
    'window.parent.postMessage("hi")',
  ])('leaves %s', (code) => {
    expect(defuseFrameChecks(code)).toBe(code);
  });
});

describe('injectScript', () => {
  it.each([
    ['<!DOCTYPE html>\n<html lang="en">\n<head id="a>b">|<title>'],
    ['<!-- <head> --><!doctype html><html>|<body><header>'],
    ['\xEF\xBB\xBF<!doctype html>|<p>'],
    ['|<script>first()</script><head>'],
    ['|<header>'],
  ])('puts the script at the bar in %j', (marked) => {
    expect(injectScript(marked.replace('|', ''), 'x')).toBe(marked.replace('|', '<script>x</script>'));
  });
});

describe('fileOfUrl', () => {
  it.each(['/..%2Fsecret', '/a/..%2F..%2Fsecret', '/%E0%A4%A'])('has no file for %s', (path) => {
    expect(fileOfUrl('/project', `http://localhost${path}`)).toBeUndefined();
  });
});
