package fairdecide.search.welfare;

import static org.assertj.core.api.Assertions.assertThat;

import fairdecide.model.Seeds;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class PowersProperties {
    @Property(seed = "1", tries = 300)
    void aHugeCommonPowerChangesNoComparison(@ForAll long seed) {
        Random random = Seeds.random(seed);
        BigInteger huge = BigInteger.TEN.pow(9 + random.nextInt(30));
        BigInteger base = BigInteger.TWO.pow(random.nextInt(200));
        BigFraction product = BigFraction.ONE;
        Powers powers = new Powers();
        for (int k = random.nextInt(4); k >= 0; k--) {
            BigInteger one = base.add(BigInteger.valueOf(random.nextInt(4)));
            BigInteger other = base.add(BigInteger.valueOf(random.nextInt(4)));
            BigInteger near = one.multiply(other).add(BigInteger.valueOf(Math.max(0, random.nextInt(5) - 3)));
            int exponent = random.nextInt(5) - 2;
            product = product.multiply(BigFraction.of(one.multiply(other), near).pow(exponent));
            powers.multiply(one, huge.multiply(BigInteger.valueOf(exponent)));
            powers.multiply(other, huge.multiply(BigInteger.valueOf(exponent)));
            powers.multiply(near, huge.multiply(BigInteger.valueOf(-exponent)));
        }
        assertThat(powers.compareToOne()).isEqualTo(product.subtract(1).signum());
    }
}
