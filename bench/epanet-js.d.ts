// The package's own types do not resolve under Node's rules. These are the parts that the benchmark uses.
declare module 'epanet-js' {
  export enum InitHydOption {
    InitFlow,
  }
  export enum LinkProperty {
    Flow,
  }
  export class Workspace {
    loadModule(): Promise<void>;
    writeFile(name: string, text: string): void;
  }
  export class Project {
    constructor(workspace: Workspace);
    open(input: string, report: string, output: string): void;
    openH(): void;
    initH(option: InitHydOption): void;
    runH(): number;
    getLinkIndex(id: string): number;
    getCurveIndex(id: string): number;
    getLinkValue(link: number, property: LinkProperty): number;
    setCurve(curve: number, flows: number[], heads: number[]): void;
    setHeadCurveIndex(link: number, curve: number): void;
  }
}
