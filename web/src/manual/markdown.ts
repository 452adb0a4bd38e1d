import { Marked, type Token } from 'marked';

export interface Heading {
  id: string;
  text: string;
}

export interface Rendered {
  title: string;
  /** The first sentence, as plain text. */
  blurb: string;
  /** All below the title. */
  html: string;
  /** Of the second level. */
  headings: Heading[];
}

/** Where a path relative to the page leads on the site. Undefined where the site has no such thing. */
export type Locate = (path: string) => string | undefined;

const ELSEWHERE = /^(https?:|mailto:)/i;
const FIGURE_MARK = /^<!-- figures: ([\w-]+) -->/;
const NUMBER = /^[-−+±≤≥<>]?\s*\d[\d\s.,]*\s*[%×]?$/;
/** Arrows, lines and shapes. */
const DRAWN = /[\u2190-\u21ff\u2500-\u25ff]/;
/** A cell with more letters than this holds a sentence, and needs room. */
const LONG_CELL = 40;

const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function plainText(tokens: readonly Token[]): string {
  const textOf = (token: Token) =>
    'tokens' in token && token.tokens ? plainText(token.tokens) : 'text' in token ? String(token.text) : '';
  return tokens.map(textOf).join('').replace(/\s+/g, ' ');
}

/** As GitHub makes them, so that one link to a heading works in both places. */
export function headingId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, '')
    .replaceAll(' ', '-');
}

function firstSentence(text: string): string {
  return text.split(/(?<=(?<!\bal|\be\.g|\bi\.e)\.) (?=[^a-z])/)[0]?.replace(/:$/, '.') ?? '';
}

export function renderMarkdown(source: string, locate: Locate): Rendered {
  const headings: Heading[] = [];
  // The layout's own ids.
  const taken = new Set(['main', 'menu']);
  const regions = new Map<string, number>();
  let section = '';
  const region = (kind: string, content: string) => {
    const name = `${kind}${section && `: ${section}`}`;
    const count = (regions.get(name) ?? 0) + 1;
    regions.set(name, count);
    return `<section class="scroll" tabindex="0" aria-label="${escaped(count > 1 ? `${name} (${count})` : name)}">${content}</section>`;
  };
  const address = (href: string) => {
    if (ELSEWHERE.test(href) || href.startsWith('#')) return href;
    const [path = '', fragment] = href.split('#');
    const found = locate(path);
    return found && fragment && found !== '/' ? `${found}#${fragment}` : found;
  };

  const marked = new Marked({
    renderer: {
      heading({ tokens, depth }) {
        section = plainText(tokens);
        let id = headingId(section);
        for (let repeat = 1; taken.has(id); repeat++) id = `${headingId(section)}-${repeat}`;
        taken.add(id);
        if (depth === 2) headings.push({ id, text: section });
        return `<h${depth} id="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const [to, words] = [address(href), this.parser.parseInline(tokens)];
        return to ? `<a href="${escaped(to)}">${words}</a>` : words;
      },
      image({ href, text }) {
        const from = locate(href);
        return from ? `<img src="${escaped(from)}" alt="${escaped(text)}">` : escaped(text);
      },
      code: ({ text }) =>
        region('Listing', `<pre${DRAWN.test(text) ? ' class="diagram"' : ''}><code>${escaped(text)}</code></pre>`),
      table({ header, rows, align }) {
        const kinds = header.map((_, i) => {
          const cells = rows.map((row) => plainText(row[i]?.tokens ?? [])).filter((text) => !/^[–-]?$/.test(text));
          if (align[i] === 'right' || (i > 0 && cells.length > 0 && cells.every((text) => NUMBER.test(text))))
            return ' class="number"';
          return cells.some((text) => text.length > LONG_CELL) ? ' class="words"' : '';
        });
        const line = (cells: typeof header) =>
          `<tr>${cells
            .map((cell, i) => {
              const tag = cell.header && cell.text ? 'th' : 'td';
              return `<${tag}${kinds[i]}>${this.parser.parseInline(cell.tokens)}</${tag}>`;
            })
            .join('')}</tr>`;
        return region(
          'Table',
          `<table><thead>${line(header)}</thead><tbody>${rows.map(line).join('')}</tbody></table>`,
        );
      },
      html({ text }) {
        const plot = FIGURE_MARK.exec(text)?.[1];
        if (plot) return `<div id="plots-${plot}" data-plots="${plot}"></div>`;
        return /^<(\/?su[bp]|br ?\/?)>$/.test(text) ? text : escaped(text.replace(/<!--[\s\S]*?-->/g, ''));
      },
    },
  });

  const tokens = marked.lexer(source);
  const title = tokens.find((token) => token.type === 'heading' && token.depth === 1);
  const opening = tokens.find((token) => token.type === 'paragraph');
  return {
    title: title ? plainText([title]) : '',
    blurb: opening ? firstSentence(plainText([opening])) : '',
    html: marked.parser(tokens.filter((token) => token !== title)),
    headings,
  };
}
