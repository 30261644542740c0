package org.respan.study.availability.internal.statistics;

/**
 * A 95% confidence interval for a sum of independent samples that are never negative and mostly 0.
 *
 * <p>Such a sum is skewed, and the normal interval lies too low. This one takes quantiles of gamma distributions with
 * the sum's mean and variance, as if one more of the largest samples might have come. With many samples it tends to the
 * normal interval. See Fay and Feuer, "Confidence intervals for directly standardized rates: a method based on the
 * gamma distribution", Statistics in Medicine 16, 1997.
 */
public record GammaInterval(double low, double high) {
    private static final double NORMAL_QUANTILE = 1.959964;
    private static final double FEWEST_EFFECTIVE = 10;

    /**
     * The interval of a sum with an estimated variance.
     *
     * @param oneMore the size of the further sample that might have come
     */
    public static GammaInterval ofSum(double sum, double variance, double oneMore) {
        double widened = variance + oneMore * oneMore;
        return new GammaInterval(sum == 0 ? 0 : gammaQuantile(sum, widened, -NORMAL_QUANTILE),
                gammaQuantile(sum + oneMore, widened, NORMAL_QUANTILE));
    }

    /** Whether so few samples carry most of a sum that its variance is hardly known. */
    public static boolean isRough(double sum, double sumOfSquares) {
        return sum * sum < FEWEST_EFFECTIVE * sumOfSquares;
    }

    /** By Wilson and Hilferty's rule, that the cube root of a gamma variable is nearly normal. */
    private static double gammaQuantile(double mean, double variance, double normalQuantile) {
        double spread = Math.sqrt(variance) / mean / 3;
        double root = Math.max(0, 1 - spread * spread + normalQuantile * spread);
        return mean * root * root * root;
    }
}
