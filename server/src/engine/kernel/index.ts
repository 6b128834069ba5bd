export * from './calls';
export * from './kernel';
export * from './modelFile';
export * from './termRows';
