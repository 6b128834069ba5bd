export * from './clusters';
export * from './purview';
export * from './purviews';
export * from './scanner';
export * from './sentences';
export * from './tokens';
