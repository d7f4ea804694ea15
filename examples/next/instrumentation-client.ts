if (process.env.NODE_ENV === 'development') import('./generated/grid.inspector.js');
