/** A notebook's code cell, compiled for the browser. */
export interface CompiledCell {
  /** Its position among all the notebook's cells. */
  index: number;
  /** The body of an async function of `$scope` and `$require`. It returns the names that the cell declares. */
  code: string;
  /** The names from earlier cells that it mentions. */
  uses: string[];
}

export interface Program {
  cells: CompiledCell[];
  /** The cells share state that changes as they run, so none can be skipped. */
  stateful: boolean;
}

/** The name under which the parameters cell finds its values. */
export const PARAMETERS = "$parameters";

export const BROWSER_MODULES = ["shrimplab", "shrimplab/notebook", "shrimplab/danfo"] as const;
