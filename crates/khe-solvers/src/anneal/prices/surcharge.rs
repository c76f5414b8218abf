//! What a defect earns by standing, and loses again once it is mended.

/// How a surcharge changes in one stretch.
#[derive(Clone, Copy)]
pub(super) struct Pressure {
    pub(super) rise: f32,
    pub(super) growth: f32,
    pub(super) fade: f32,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Surcharge(pub(super) f32);

impl Surcharge {
    /// What is left of it after fading is multiplied by `scale`.
    #[inline]
    pub(super) fn press(&mut self, pressure: Pressure, scale: f32, stands: bool) {
        // Rounding down to 0 keeps clear of subnormal numbers, which are slow.
        self.0 = if self.0 > 1e-4 { self.0 * (1.0 - pressure.fade) * scale } else { 0.0 };
        if stands {
            self.0 += pressure.rise + (self.0 * pressure.growth).min(1e3);
        }
    }
}
