import type { Documents } from './documents';
import type { Editor } from './editor';
import type { EngineSource } from './engineSource';
import type { Stores } from './stores';

/** The parts of the server that requests are answered from. */
export interface Services {
  readonly editor: Editor;
  readonly engines: EngineSource;
  readonly stores: Stores;
  readonly documents: Documents;
}
