export const today = () => 'Monday';
