import { Node, type ArrayLiteralExpression } from 'ts-morph';
import type { NativeSet } from '../rewrites/rewrite.ts';
import { hasLineBreak } from '../text/text.ts';
import type { Incoming, Writer } from './arguments.ts';
import { inOrder, moved, onOneLine, onOwnLines, type Fragment } from './lines.ts';

/** The `(...)` of `new Set`, which joins a site's lists into one. */
export function setArguments(
  writer: Writer<NativeSet>,
  incoming: Incoming,
  comments: Fragment,
): Fragment {
  const { site, rewrite, script, style } = writer;
  const { lists, concatenates } = rewrite;
  const isSpread = lists.length > 1 && !concatenates;
  const [first = inOrder(), ...others] = lists.map(({ node, needsCopy, needsFallback }, index) => {
    const own = index === 0 && 'start' in site.shape ? undefined : node;
    const isReceiver = concatenates && index === 0 && !needsCopy;
    let text = own ? moved(own, writer) : incoming.text;
    if (isSpread && isPlainArrayLiteral(own)) {
      const { elements } = own.compilerNode;
      return moved(own, writer, [
        { start: elements[0]?.getStart() ?? elements.pos, end: elements.end },
      ]);
    }
    const bindsLoosely =
      node && (!Node.isLeftHandSideExpression(node) || Node.isNewExpression(node));
    if (bindsLoosely && (needsFallback || isReceiver || (isSpread && !needsCopy))) {
      text = inOrder('(', text, ')');
    }
    // TypeScript compiles `??` away for a tool that cannot parse it.
    if (needsFallback) text = inOrder(text, script.isTypeScript ? ' ?? []' : ' || []');
    if (needsCopy) text = inOrder('Array.from(', text, ')');
    else if (needsFallback && (isSpread || isReceiver)) text = inOrder('(', text, ')');
    return isSpread ? inOrder('...', text) : text;
  });

  let items = first;
  if (isSpread) items = inOrder('[', onOneLine([first, ...others]), ']');
  if (concatenates) items = inOrder(first, '.concat(', onOneLine(others), ')');
  const argument = inOrder(comments, items);
  return incoming.isMultiline || startsOnNextLine(writer)
    ? inOrder('(', onOwnLines([argument], style.trailingComma, writer, site.node.getStart()), ')')
    : inOrder('(', argument, ')');
}

/** Whether its elements can stand among others just as they are written. */
function isPlainArrayLiteral(node: Node | undefined): node is ArrayLiteralExpression {
  if (!Node.isArrayLiteralExpression(node) || hasLineBreak(node.getText())) return false;
  const { elements } = node.compilerNode;
  return elements.length > 0 && !elements.hasTrailingComma;
}

function startsOnNextLine({ site: { shape }, script }: Writer): boolean {
  const first = shape.kind === 'call' ? shape.call.getArguments()[0] : undefined;
  return first !== undefined && hasLineBreak(script.text.slice(first.getPos(), first.getStart()));
}
