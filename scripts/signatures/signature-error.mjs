// The error for source code that the script cannot turn into a correct signature.

/** Its message reads `lib/array/map.ts:12: mapBy: expected a return type.` */
export class SignatureError extends Error {
  /**
   * @param node - The syntax node at fault, which gives the file and the line.
   * @param name - The name of the function or table that the node belongs to.
   * @param expected - What the script needs there. It completes the sentence "expected …".
   */
  constructor(node, name, expected) {
    const file = node.getSourceFile();
    const { line } = file.getLineAndCharacterOfPosition(node.getStart());
    super(`${file.fileName}:${line + 1}: ${name}: expected ${expected}.`);
  }
}
