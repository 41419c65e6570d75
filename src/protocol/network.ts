export interface NetworkMethods {}

export interface NetworkCallbacks {}
