export * from './findingBuilder';
export * from './fixText';
export * from './habits';
export * from './judgement';
export * from './sureFixes';
export * from './thresholds';
export * from './sureFixes';
