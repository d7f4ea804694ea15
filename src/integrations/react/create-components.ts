import { createElement, type ElementType, forwardRef } from 'react';
import type { ClassHelpers, Components } from './types.js';

type Props = Record<string, unknown>;
type Helper = (...args: unknown[]) => string;

interface Recipe {
  readonly name: string;
  /** The props that are the helper's, and so do not reach the element. */
  readonly takes: readonly string[];
  readonly call: (helper: Helper, props: Props) => string;
}

const withOptions: Recipe['call'] = (helper, options) => helper(options);
const withSpan: Recipe['call'] = (helper, { span, hide, ...options }) =>
  helper(span, { ...options, hidden: hide });

/** By the helper's name. */
const recipes: Record<string, Recipe> = {
  container: { name: 'Container', takes: ['size'], call: (container, { size }) => container(size) },
  row: {
    name: 'Row',
    takes: ['relative', 'cols', 'gutter', 'gutterX', 'gutterY', 'justify', 'align'],
    call: withOptions,
  },
  col: { name: 'Col', takes: ['span', 'offset', 'order', 'hide', 'align'], call: withSpan },
  grid: { name: 'Grid', takes: ['gutter', 'gutterX', 'gutterY', 'align'], call: withOptions },
  cell: {
    name: 'Cell',
    takes: ['span', 'start', 'rows', 'subgrid', 'order', 'hide', 'align'],
    call: withSpan,
  },
  visible: {
    name: 'Visible',
    takes: ['at', 'from', 'below'],
    call: (visible, { at, from, below }) => (from || below ? visible(at, { from, below }) : visible(at)),
  },
};

/**
 * Makes a component for each helper that it is given. They use no hooks, so they work in server components.
 * Through `merge`, a component's `className` wins over its other props.
 *
 * @example
 * export const { Container, Row, Col } = createComponents({ container, row, col, merge });
 * <Col as="aside" span={{ xs: 12, md: 4 }} />;
 */
export function createComponents<Helpers extends ClassHelpers>(helpers: Helpers): Components<Helpers> {
  const given = helpers as object as Partial<Record<keyof ClassHelpers, Helper>>;
  const merge = given.merge ?? ((...lists) => lists.filter(Boolean).join(' '));
  return Object.fromEntries(
    Object.entries(recipes).flatMap(([key, recipe]) => {
      const helper = given[key as keyof ClassHelpers];
      return helper ? [[recipe.name, createComponent(recipe, helper, merge)]] : [];
    }),
  ) as Components<Helpers>;
}

function createComponent({ name, takes, call }: Recipe, helper: Helper, merge: Helper): ElementType {
  // React 18 hands over a ref in no other way.
  const component = forwardRef<unknown, Props>(({ as, className, ...props }, ref) => {
    const own: Props = {};
    const passed: Props = { ref };
    for (const key in props) (takes.includes(key) ? own : passed)[key] = props[key];
    const classes = call(helper, own);
    passed.className = (className ? merge(classes, className) : classes) || undefined;
    return createElement((as as ElementType | undefined) ?? 'div', passed);
  });
  component.displayName = name;
  return component;
}
