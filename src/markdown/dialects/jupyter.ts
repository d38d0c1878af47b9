import { githubAnchors } from '../syntax/github-anchors.ts'
import { myst } from '../syntax/myst.ts'
import { jupyterAnchors, notebookCells } from '../syntax/notebook-cells.ts'
import type { Dialect } from './types.ts'

/** The cells of a notebook, whatever the site's dialect. */
export const jupyter: Dialect = { extensions: [...myst, notebookCells, githubAnchors, jupyterAnchors], math: true }
