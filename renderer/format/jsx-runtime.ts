// Every element of the window is made here (see vite.config.ts), so that no screen can forget to write its dates as
// Americans do. Only the text that is drawn changes: values, addresses and the arguments of calls stay ISO.

import { type ElementType, type Key, type ReactElement, createElement as reactElement } from 'react';
import { Fragment, jsx as reactJsx, jsxs as reactJsxs } from 'react/jsx-runtime';
import { withAmericanDates } from '../../core/common/american-dates.ts';

export { Fragment };

type Props = Record<string, unknown>;

/** These hold raw records and what people wrote, as does any element with `translate="no"`. */
const AS_WRITTEN = new Set<unknown>(['bdi', 'code', 'pre', 'q', 'textarea']);
const TEXT_PROPS = ['children', 'title', 'aria-label', 'aria-description'];

function dated(value: unknown): unknown {
  if (typeof value === 'string') return withAmericanDates(value);
  return Array.isArray(value) ? value.map(dated) : value;
}

function datedProps(type: ElementType, props: Props): Props {
  const drawsText = typeof type === 'string' || type === Fragment;
  if (!drawsText || AS_WRITTEN.has(type) || props.translate === 'no') return props;
  const shown = { ...props };
  for (const name of TEXT_PROPS) if (name in props) shown[name] = dated(props[name]);
  return shown;
}

export function jsx(type: ElementType, props: Props, key?: Key): ReactElement {
  return reactJsx(type, datedProps(type, props), key);
}

export function jsxs(type: ElementType, props: Props, key?: Key): ReactElement {
  return reactJsxs(type, datedProps(type, props), key);
}

/** The compiler calls this for an element whose `key` follows spread props. */
export function createElement(type: ElementType, props: Props, ...children: unknown[]): ReactElement {
  const given = children.length === 0 ? props : { ...props, children: children.length === 1 ? children[0] : children };
  return reactElement(type, datedProps(type, given));
}
