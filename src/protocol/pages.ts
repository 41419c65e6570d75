export interface NavigationMethods {}

export interface NavigationCallbacks {}
