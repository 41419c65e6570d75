const REVEALING = ['display', 'visibility', 'pointer-events'];

function styleRulesOf(rules: CSSRuleList): CSSStyleRule[] {
  return [...rules].flatMap((rule) => {
    const nested = 'cssRules' in rule ? styleRulesOf(rule.cssRules as CSSRuleList) : [];
    return 'selectorText' in rule ? [rule as CSSStyleRule, ...nested] : nested;
  });
}

function readableRules(sheet: CSSStyleSheet): CSSStyleRule[] {
  try {
    return styleRulesOf(sheet.cssRules);
  } catch {
    return [];
  }
}

/** The element that must be hovered for this one to show, by a rule such as `li:hover .delete { display: block }`. */
export function hoverHostOf(element: Element): Element | undefined {
  const root = element.getRootNode() as Document | ShadowRoot;
  for (const { selectorText, style } of [...root.styleSheets, ...root.adoptedStyleSheets].flatMap(
    readableRules,
  )) {
    if (!selectorText.includes(':hover') || !REVEALING.some((name) => style.getPropertyValue(name))) continue;
    for (const selector of selectorText.split(/,(?![^(]*\))/)) {
      const host = /^([^()]*:hover)[\s>+~]+\S/.exec(selector)?.[1];
      const found = host && element.closest(selector) && element.closest(host);
      if (found) return found;
    }
  }
  return undefined;
}
