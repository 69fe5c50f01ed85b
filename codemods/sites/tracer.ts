import { Node, SyntaxKind, type VariableDeclaration } from 'ts-morph';
import {
  asMember,
  callOf,
  innerExpression,
  isOperation,
  propertyNameOf,
  unwrap,
} from '../syntax/expressions.ts';
import { isExported, isWrittenTo } from '../syntax/names.ts';
import type { Script } from '../syntax/script.ts';
import {
  blocked,
  isFunctionOrStep,
  MAY_BE_SOMETHING_ELSE,
  memberOf,
  resultOf,
  type LodashValue,
} from './lodash-value.ts';

/**
 * Follows lodash through a script, from where it is loaded to where it is used. It goes by what
 * each name refers to, so a local `uniq` is not mistaken for lodash's, nor a renamed one missed.
 */
export class Tracer {
  /** Every expression that holds a part of lodash. */
  readonly values = new Map<Node, LodashValue>();
  /** The declared names of the variables that hold one. */
  readonly variables = new Map<Node, LodashValue>();
  /** Where a function or step is called or passed on, rather than given another name. */
  readonly uses = new Map<Node, LodashValue>();
  /** Where the trail ends although the value goes on, as in `module.exports = { _ }`. */
  readonly exits = new Map<Node, LodashValue>();

  constructor(readonly script: Script) {}

  /** Notes that an expression holds a value, and follows that into the code around it. */
  follow(node: Node, value: LodashValue): void {
    if (this.values.has(node)) return;
    this.values.set(node, value);
    const parent = node.getParentOrThrow();
    const member = asMember(parent);
    const part = member?.object === node ? memberOf(value, member.name) : undefined;

    if (part) this.follow(parent, part);
    else if (innerExpression(parent) === node) this.follow(parent, value);
    else if (Node.isAwaitExpression(parent) && value.blocker) this.follow(parent, value);
    else if (Node.isImportEqualsDeclaration(parent)) this.bind(parent.getNameNode(), value);
    else if (this.#isAlias(parent, value)) this.bind(parent.getNameNode(), value);
    else this.#use(node, value);
  }

  /** Notes that a declared name or pattern is given a value, and follows each reference to it. */
  bind(name: Node, value: LodashValue | undefined): void {
    if (!value) return;
    if (Node.isIdentifier(name)) {
      this.#bindVariable(name, value);
    } else if (Node.isObjectBindingPattern(name)) {
      for (const element of name.getElements()) {
        const key = propertyNameOf(element.getPropertyNameNode() ?? element.getNameNode());
        const isRest = element.getDotDotDotToken() !== undefined;
        const part = isRest ? blocked(value, MAY_BE_SOMETHING_ELSE) : memberOf(value, key);
        if (!part) this.exits.set(element, value);
        this.bind(element.getNameNode(), part);
      }
    }
  }

  #bindVariable(name: Node, given: LodashValue): void {
    const value = this.script.isReassigned(name) ? blocked(given, MAY_BE_SOMETHING_ELSE) : given;
    this.variables.set(name, value);
    if (isExported(name.getParentOrThrow())) this.exits.set(name, value);
    this.#followReferences(name, value);
  }

  #followReferences(name: Node, value: LodashValue): void {
    for (const reference of this.script.referencesTo(name)) {
      if (!isWrittenTo(reference)) this.follow(reference, value);
    }
  }

  /** A variable that is exported, typed or reassigned is more than another name for a function. */
  #isAlias(node: Node, value: LodashValue): node is VariableDeclaration {
    if (!Node.isVariableDeclaration(node)) return false;
    if (value.kind !== 'function' || value.blocker) return true;
    const name = node.getNameNode();
    const initializer = node.getInitializerOrThrow();
    const hasOwnType = node.getTypeNode() !== undefined || unwrap(initializer) !== initializer;
    return (
      Node.isIdentifier(name) && !hasOwnType && !isExported(node) && !this.script.isReassigned(name)
    );
  }

  #use(node: Node, value: LodashValue): void {
    const parent = node.getParentOrThrow();
    const call = callOf(node);
    const result = call && resultOf(value);
    if (result) this.follow(call, result);

    if (isFunctionOrStep(value)) {
      this.uses.set(node, value);
    } else if (isAlternative(node, parent)) {
      this.follow(parent, blocked(value, MAY_BE_SOMETHING_ELSE));
    } else if (this.#isAssignedToLocal(parent)) {
      this.#followReferences(parent.getFirstChildOrThrow(), blocked(value, MAY_BE_SOMETHING_ELSE));
      this.follow(parent, value);
    } else if (!call) {
      this.exits.set(node, value);
    }
  }

  #isAssignedToLocal(node: Node): boolean {
    const target = isOperation(node, SyntaxKind.EqualsToken) ? node.getLeft() : undefined;
    return Node.isIdentifier(target) && this.script.declarationsOf(target).length > 0;
  }
}

/** Whether an expression is one of the values that `a ? b : c`, `a || b` or `a ?? b` may give. */
function isAlternative(node: Node, parent: Node): boolean {
  if (Node.isConditionalExpression(parent)) return parent.getCondition() !== node;
  return isOperation(parent, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken);
}
