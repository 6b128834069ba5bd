import type { Tell } from '../../store/storeFile';
import type { Services } from '../services';

/** Tells whether the store was written, once every open document shows it. */
export async function store({ stores, documents }: Services, work: (tell: Tell) => Promise<void>): Promise<boolean> {
  const written = await stores.write(work);
  await documents.update();
  return written;
}
