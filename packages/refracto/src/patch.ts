export * from '@refracto/patch'
