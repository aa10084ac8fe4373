// Whether a program written against one file of declarations still compiles against another. Plain assignability will
// not do: it misses an optional field that has gone, and refuses a list that has grown.
import ts from "typescript";

/** Which way a value passes. What the library gives may become narrower, and what it takes may become wider. */
type Flow = "gives" | "takes";
const reverse = (flow: Flow): Flow => (flow === "gives" ? "takes" : "gives");

const isOptional = (symbol) => Boolean(symbol.flags & ts.SymbolFlags.Optional);
const membersOf = (type) => (type.isUnion() ? type.types : [type]);
const isObject = (type) => Boolean(type.flags & ts.TypeFlags.Object) || type.isIntersection();

class Comparison {
  /** Types may refer to themselves, so a pair that is being compared counts as sound meanwhile. */
  private readonly known = new Map<string, string[]>();

  constructor(
    private readonly program: ts.Program,
    private readonly checker = program.getTypeChecker(),
  ) {}

  exports(was, is) {
    const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol);
    const current = this.checker.getExportsOfModule(is);
    return this.checker.getExportsOfModule(was).flatMap((old) => {
      const found = current.find(({ name }) => name === old.name);
      const faults = found ? this.symbols(resolved(old), resolved(found)) : [" has gone"];
      return faults.map((fault) => `.${old.name}${fault}`);
    });
  }

  private symbols(was, is) {
    if (was.flags & ts.SymbolFlags.Module) return this.exports(was, is);
    if (was.flags & ts.SymbolFlags.Value)
      return is.flags & ts.SymbolFlags.Value ? this.typesOf(was, is, "gives") : [" is not a value"];
    // The functions that use a named type settle its flow. By itself, it need only keep its members.
    const [old, current] = [was, is].map((symbol) => this.checker.getDeclaredTypeOfSymbol(symbol));
    const asTaken = this.types(old, current, "takes");
    return old.isUnion() || this.types(old, current, "gives").length > 0 ? asTaken : [];
  }

  private typesOf(was, is, flow: Flow) {
    return this.types(this.checker.getTypeOfSymbol(was), this.checker.getTypeOfSymbol(is), flow);
  }

  private types(was, is, flow: Flow): string[] {
    if (was === is) return [];
    const pair = `${was.id} ${is.id} ${flow}`;
    if (!this.known.has(pair)) {
      this.known.set(pair, []);
      this.known.set(pair, this.compare(was, is, flow));
    }
    return this.known.get(pair);
  }

  private compare(was, is, flow: Flow) {
    if (was.isUnion() || is.isUnion()) return this.unions(was, is, flow);
    if (was.isTypeParameter() && is.isTypeParameter()) return [];
    // A constant's value is not part of this promise.
    if (flow === "gives" && was.isNumberLiteral() && is.flags & ts.TypeFlags.NumberLike) return [];
    if (!isObject(was) || !isObject(is)) return this.assignable(was, is, flow);
    if (this.isList(was) && this.isList(is)) return this.lists(was, is, flow);
    if (this.isBuiltIn(was) || this.isBuiltIn(is))
      return was.target && was.target === is.target
        ? this.typeArguments(was, is, flow)
        : this.assignable(was, is, flow);
    return [...this.properties(was, is, flow), ...this.indexes(was, is, flow), ...this.signatures(was, is, flow)];
  }

  private changed(was, is) {
    return [` was ${this.checker.typeToString(was)}, is ${this.checker.typeToString(is)}`];
  }

  private assignable(was, is, flow: Flow) {
    const [from, to] = flow === "gives" ? [is, was] : [was, is];
    return this.checker.isTypeAssignableTo(from, to) ? [] : this.changed(was, is);
  }

  private unions(was, is, flow: Flow) {
    const [old, current] = [was, is].map(membersOf);
    const fits = (a, b) => this.types(a, b, flow).length === 0;
    const isNewChoice = (member) => member.isStringLiteral() && old.some((each) => each.isStringLiteral());
    const holds =
      flow === "takes"
        ? old.every((a) => current.some((b) => fits(a, b)))
        : current.every((b) => isNewChoice(b) || old.some((a) => fits(a, b)));
    if (holds) return [];
    // Of an optional object, name the field that is at fault.
    const [a, b] = [was, is].map((type) => type.getNonNullableType());
    const inner = a.isUnion() || b.isUnion() ? [] : this.types(a, b, flow);
    return inner.length > 0 ? inner : this.changed(was, is);
  }

  private isList(type) {
    return this.checker.isArrayType(type) || this.checker.isTupleType(type);
  }

  private isBuiltIn(type) {
    const isNamed = type.symbol?.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class);
    return Boolean(isNamed) && this.program.isSourceFileDefaultLibrary(type.symbol.declarations[0].getSourceFile());
  }

  private lists(was, is, flow: Flow) {
    const [from, to] = flow === "gives" ? [is, was] : [was, is];
    const isLocked = (list) => !list.getProperty("push");
    if (isLocked(from) && !isLocked(to)) return this.changed(was, is);
    if (!this.checker.isTupleType(to)) return this.types(was.getNumberIndexType(), is.getNumberIndexType(), flow);
    const isLongEnough = this.checker.isTupleType(from) && from.target.minLength >= to.target.minLength;
    return isLongEnough ? this.typeArguments(was, is, flow) : this.changed(was, is);
  }

  private typeArguments(was, is, flow: Flow) {
    const current = this.checker.getTypeArguments(is);
    return this.checker
      .getTypeArguments(was)
      .flatMap((old, index) => (current[index] ? this.types(old, current[index], flow) : this.changed(was, is)));
  }

  private properties(was, is, flow: Flow) {
    const isNeeded = (symbol) => symbol && !isOptional(symbol);
    const demanded = is.getProperties().filter((each) => isNeeded(each) && !isNeeded(was.getProperty(each.name)));
    const kept = was.getProperties().filter(({ name }) => !name.startsWith("#"));
    return [
      ...(flow === "takes" ? demanded.map(({ name }) => `.${name} must be given`) : []),
      ...kept.flatMap((old) => {
        const found = is.getProperty(old.name);
        return (found ? this.typesOf(old, found, flow) : [" has gone"]).map((fault) => `.${old.name}${fault}`);
      }),
    ];
  }

  private indexes(was, is, flow: Flow) {
    return this.checker.getIndexInfosOfType(was).flatMap(({ keyType, type }) => {
      const found = this.checker.getIndexInfosOfType(is).find((each) => each.keyType === keyType);
      return found ? this.types(type, found.type, flow) : this.changed(was, is);
    });
  }

  private signatures(was, is, flow: Flow) {
    return [ts.SignatureKind.Call, ts.SignatureKind.Construct].flatMap((kind) =>
      this.checker.getSignaturesOfType(was, kind).flatMap((old) => {
        const tries = this.checker.getSignaturesOfType(is, kind).map((each) => this.signature(old, each, flow));
        return tries.find((faults) => faults.length === 0) ?? tries[0] ?? [" cannot be called"];
      }),
    );
  }

  private signature(was, is, flow: Flow) {
    const needsMore = flow === "gives" && is.minArgumentCount > was.minArgumentCount;
    return [
      ...(needsMore ? [` needs ${is.minArgumentCount} arguments`] : []),
      ...was.parameters.flatMap((old, index) => {
        const found = is.parameters[index];
        return (found ? this.typesOf(old, found, reverse(flow)) : [" has gone"]).map(
          (fault) => `(${old.name})${fault}`,
        );
      }),
      ...this.types(was.getReturnType(), is.getReturnType(), flow).map((fault) => `()${fault}`),
    ];
  }
}

const COMPILER_OPTIONS = { strict: true, types: [], lib: ["lib.es2023.d.ts"], target: ts.ScriptTarget.ES2022 };

/** A line for each removal or incompatible change between two .d.ts files, such as "sun.airMass(altitude) has gone". */
export function incompatibilities(releasedFile, currentFile) {
  const program = ts.createProgram([releasedFile, currentFile], COMPILER_OPTIONS);
  const checker = program.getTypeChecker();
  const [released, current] = [releasedFile, currentFile].map((file) => {
    const source = program.getSourceFile(file);
    // A name that does not resolve becomes `any`, which would fit everything.
    const [error] = program.getSemanticDiagnostics(source);
    if (error) throw new Error(`${file}: ${ts.flattenDiagnosticMessageText(error.messageText, "\n")}`);
    return checker.getSymbolAtLocation(source);
  });
  return new Comparison(program).exports(released, current).map((fault) => fault.slice(1));
}
