/** A formula that only a spreadsheet can work out. The reason follows "it". */
export class Unworkable {
  constructor(readonly reason: string) {}
}
