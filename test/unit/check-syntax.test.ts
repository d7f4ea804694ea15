// What each language's syntax hides from the check, and what it does not.
import { describe, expect, test } from 'vitest';
import { bootstrap5 } from '../../src/index.js';
import { tag, useChecker } from '../support/templates.js';

const { find, names } = useChecker();
const preset = useChecker(bootstrap5);

/** Each holds a `%s`, and is followed in the test by the first one of its language. */
const comments = {
  'a.html': ['<!-- %s -->', '<!-- %s --!>', '<!--%s--->', '<!--/*--> %s <!--*/-->', '<!--/* %s */-->'],
  'a.gohtml': [
    '{{/* %s */}}',
    '{{/* %s */ -}}',
    '{{- /* %s */}}',
    '{{- /* }} %s */ -}}',
    '{{</* %s */>}}',
    '{{%/* %s */%}}',
  ],
  'a.hbs': ['{{!-- }} %s --}}', '{{!-- %s --~}}', '{{~!-- }} %s --~}}', '{{! %s }}', '{{~! %s ~}}'],
  'a.mustache': ['{{!-- %s --}}', '{{!-- %s }}'],
  'a.twig': ['{# %s #}', '{#- %s -#}', '{#~ %s ~#}', '{#%s#}'],
  'a.liquid': [
    '{% comment %}%s{% endcomment %}',
    '{%- comment -%}%s{%- endcomment -%}',
    '{%comment "why"%}%s{%endcomment%}',
    '{% doc %}%s{% enddoc %}',
    '{% # %s %}',
    '{%-# %s -%}',
  ],
  'a.blade.php': [
    '{{-- %s --}}',
    '<?php /* %s */ ?>',
    '<?php /* ?> %s <?php */ ?>',
    '<?php // %s ?>',
    '<?php # %s ?>',
  ],
  'a.erb': ['<%# %s %>', '<%# %s -%>', '<%-# %s -%>', '<% # %s %>', '<%\n=begin\n%s\n=end %>'],
  'a.ejs': ['<%# %s %>', '<%# %s _%>', '<% /* %s */ %>'],
  'a.jsp': ['<%-- %> %s --%>', '<%!-- %> %s --%>'],
  'a.cshtml': ['@* %s *@', '@{ /* %s */ }'],
  'a.ftl': ['<#-- %s -->', '[#-- %s --]'],
  'a.tpl': ['{* %s *}', '{*%s*}', '{*\n%s\n*}', '{**** %s ****}'],
  'a.astro': ['{/* %s */}', '{/* %s */ }', '{/* %s */\n}', '{/* %s */ title}'],
  'a.vm': ['#* %s *#', '#** %s *#', '## %s\n'],
  'a.mako': ['<%doc>%s</%doc>', '## %s\r'],
  'a.rb': ['# %s\n', '\n=begin\n%s\n=end\n'],
};
const forms = Object.entries(comments).flatMap(([file, list]) => list.map((form) => [file, form, list[0]]));

describe.each(forms)('in %s, the comment %j', (fileName, form, next) => {
  test('hides what is in it, and nothing after it', () => {
    const text = [form.replace('%s', tag('col-99')), tag('col-13'), next.replace('%s', 'b')].join(' ');
    expect(names(text, fileName)).toEqual(['col-13']);
  });

  test('can silence its own line and the next', () => {
    const comment = form.replace('%s', 'old theme: gridwright-ignore').trimEnd();
    const text = [tag('col-14'), comment, tag('col-99'), tag('col-13')].join('\n');
    expect(names(text, fileName)).toEqual(['col-14', 'col-13']);
  });
});

test.each([
  ['<!-->', '<!-- b -->'],
  ['<!--->', '<!-- b -->'],
  ['<!--[if !IE]><!-->', '<!--<![endif]-->'],
  ['<!--/*/', '/*/-->'],
  ['{{!--}}', '{{!-- b --}}'],
  ['{#if\nwide}', '{# b #}'],
  ['Title {#anchor}', '{# b #}'],
  ['{% comment_form %}', '{% comment %}{% endcomment %}'],
])('%j leaves no comment open', (before, after) => {
  expect(names(`${before} ${tag('col-13')} ${after}`)).toEqual(['col-13']);
});

test('a comment in a class value ends where it should', () => {
  expect(names(tag('{{/* col-99 */ -}} col-13 {{/* b */}}'))).toEqual(['col-13']);
});

describe('gridwright-ignore', () => {
  test.each([
    ['a.html', `${tag('col-99')} <!-- gridwright-ignore -->\r\n${tag('col-6 col-4')}\r\n${tag('col-13')}`],
    ['a.html', `<p\n{# gridwright-ignore #}\nclass="col-99\ncol-13">`],
    ['a.tsx', "clsx(\n  // gridwright-ignore\n  'col-99',\n  'col-13',\n)"],
    ['a.tsx', "clsx('col-99' /* ours, gridwright-ignore */,\n\n'col-13')"],
    ['a.pug', '//- gridwright-ignore\n.col-99\n.col-13'],
    ['a.haml', '-# gridwright-ignore\n.col-99\n.col-13'],
    ['a.slim', 'p\n  / gridwright-ignore\n  .col-99\n  .col-13'],
  ])('works in %s: %j', (fileName, text) => {
    expect(names(text, fileName)).toEqual(['col-13']);
  });

  test.each([
    '<!-- a --> Write gridwright-ignore.',
    '<a href="https://example.test/#gridwright-ignore">',
    tag('gridwright-ignore'),
  ])('does nothing outside a comment: %s', (text) => {
    expect(names(`${text}${tag('col-13')}`)).toEqual(['col-13']);
  });
});

test("allowed names are the project's own", () => {
  const checker = useChecker({ ...bootstrap5, check: { allow: ['col-xxxl-*', 'mt-6', 'mb-4', 'col-1.'] } });
  expect(checker.names(tag('col-xxxl-6 mt-6 mt-60 mb-3 mb-4 col-13'))).toEqual(['mt-60', 'col-13']);
});

test.each([
  '{{ partial "card" (dict "class" "col-13" "id" "col-99") }}',
  '{{ partial "card" (dict\n  "title" "col-99"\n  "imageClass" `col-13`\n) }}',
  '{{ partial "card" (dict "class" (cond (eq .Kind "col-99") "col-13" "col-6") "id" "col-99") }}',
  '{{ .Scratch.Set "class" "col-13" }} {{ $class := printf "col-99%d" 1 }}',
  tag('{{if a "col-13"}}'),
  tag("card {{unless this.a 'col-6' 'col-13'}}"),
  tag('{{if (eq @kind "col-99") "col-6" (if b "col-13")}} {{if a (concat "col-99" n)}}'),
  '<p class={{if a "col-13"}}>',
  tag('{{if hasPrefix "col-99" .Kind}}col-13{{end}}'),
  '<%= tag.p class: %w[card col-13], id: %w[col-99] %>',
  '<%= tag.p class: %W(col-13 col-99#{n}) %>',
  '<%= tag.p class: %i{col-13} %> <%= tag.p class: (%w[col-99].include?(a) && "on") %>',
  '<%= tag.p :class => %w|col-13| %>',
  '<p class={~w(card col-13)}>',
  "<p class={merge('card', 'col-13', options.merge('col-99'))}>",
])('the class in %s is found', (text) => {
  expect(names(text)).toEqual(['col-13']);
});

test.each([
  ['col-md-6col-lg-4', 'col-md-6 col-lg-4', 'space is missing'],
  ['col-xs-12col-md-10offset-md-1', 'col-12 col-md-10 offset-md-1', 'space is missing'],
  ['col-md-6text-center', 'col-md-6 text-center', 'space is missing'],
  ['mb-3col-lg-4', 'mb-3 col-lg-4', 'space is missing'],
  ['rowjustify-content-end', 'row justify-content-end', 'space is missing'],
  ['col-md-autoorder-md-2', 'col-md-auto order-md-2', 'space is missing'],
  ['visible-desktop', undefined, 'Bootstrap 2'],
  ['hidden-phone', undefined, 'Bootstrap 2'],
  ['visible-tablet', undefined, 'Bootstrap 2'],
  ['row-fluid', 'row', 'Bootstrap 2'],
  ['span6', 'col-md-6', 'Bootstrap 2'],
  ['offset3', 'offset-md-3', 'Bootstrap 2'],
])('%s is reported, with the fix %s', (name, fix, words) => {
  expect(find(tag(name))).toMatchObject([{ className: name, fix, message: expect.stringContaining(words) }]);
});

test("a theme's own names are left alone", () => {
  const own = `p-l-15 m-l-9 p-lr-25 m-l-0 p-l-3 m-lr-auto p-tb-5 m-t-20 m-s-2 p-x-1 m-lx-2 p-ml-2 p-mt-2 pt-s-3 g-l-2 m-sml-40
    col-md-5ths col-md-5ths-offset col-2col col-3col-wide col-md-1of5 subcol-md-6 rowp-1 span1 span20 visible-item`;
  expect(preset.names(tag(own))).toEqual([]);
});

test('a misspelt breakpoint in a spacing class is still found', () => {
  const typos = ['p-sd-3', 'mt-dm-2', 'mx-lgg-auto', 'm-MD-1', 'g-xxxl-2', 'd-sd-none'];
  expect(preset.names(typos.map(tag).join(''))).toEqual(typos);
});
