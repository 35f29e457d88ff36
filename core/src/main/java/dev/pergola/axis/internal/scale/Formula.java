package dev.pergola.axis.internal.scale;

    /** The transforms that need no points. */
    enum Formula implements Transform {
        LINEAR,
        LOG,
        SYMLOG,
        SQRT;

        @Override
        public double forward(double value) {
            return switch (this) {
                case LINEAR -> value;
                case LOG -> value > 0 ? Math.log10(value) : Double.NaN;
                case SYMLOG -> Math.copySign(StrictMath.log1p(Math.abs(value)), value);
                case SQRT -> Math.copySign(Math.sqrt(Math.abs(value)), value);
            };
        }

        @Override
        public double inverse(double spaced) {
            return switch (this) {
                case LINEAR -> spaced;
                case LOG -> StrictMath.pow(10, spaced);
                case SYMLOG -> Math.copySign(StrictMath.expm1(Math.abs(spaced)), spaced);
                case SQRT -> spaced * Math.abs(spaced);
            };
        }
    }
